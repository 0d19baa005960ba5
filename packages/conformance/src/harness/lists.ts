/** The numbers from 1 to `count`. */
export const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1)

export async function collect<T>(rows: AsyncIterable<T>): Promise<T[]> {
  const all: T[] = []
  for await (const row of rows) all.push(row)
  return all
}
