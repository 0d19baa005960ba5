/** What has been read of a catalog, by its query, for as long as the schema is taken to stay the same. */
export type Memo = Map<string, unknown>

export function remembered<T>(memo: Memo, query: string, read: () => T): T {
  if (!memo.has(query)) memo.set(query, read())
  return memo.get(query) as T
}
