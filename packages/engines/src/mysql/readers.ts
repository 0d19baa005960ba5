/** A `FLOAT` of 1.1 arrives as 1.100000023841858. This gives the shortest number that stands for the same float. */
export function shortestFloat(value: number): number {
  const float = Math.fround(value)
  for (let digits = 1; digits < 9; digits++) {
    const short = Number(value.toPrecision(digits))
    if (Math.fround(short) === float) return short
  }
  return Number(value.toPrecision(9))
}

const [POINT, LINE, POLYGON] = [1, 2, 3]

/** A geometry is four bytes of its reference system, and then well-known binary. It is read as points and lists. */
export function readGeometry(bytes: Buffer): unknown {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  let at = 4
  const skip = (size: number): number => {
    at += size
    return at - size
  }
  function shape(): unknown {
    const little = view.getUint8(skip(1)) === 1
    const type = view.getUint32(skip(4), little)
    const point = (): object => ({ x: view.getFloat64(skip(8), little), y: view.getFloat64(skip(8), little) })
    const list = (each: () => unknown): unknown[] => Array.from({ length: view.getUint32(skip(4), little) }, each)
    if (type === POINT) return point()
    return list(type === LINE ? point : type === POLYGON ? () => list(point) : shape)
  }
  return bytes.length === 0 ? null : shape()
}

export function readVector(bytes: Buffer): number[] {
  return Array.from({ length: bytes.length >> 2 }, (_, index) => bytes.readFloatLE(index * 4))
}
