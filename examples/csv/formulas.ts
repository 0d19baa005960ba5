// A spreadsheet runs a cell that starts with one of these signs. An apostrophe before it makes it text.
const SIGN = /^'*[=+\-@\t\r＝＋－＠]/

/** Text that has such an apostrophe already gets one more, so that `unguarded` gives back exactly what was stored. */
export const guarded = (text: string): string => (SIGN.test(text) ? `'${text}` : text)

export const unguarded = (cell: string): string => (cell.startsWith(`'`) && SIGN.test(cell) ? cell.slice(1) : cell)
