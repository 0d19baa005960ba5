const THOUSAND = `JSON_TABLE(CONCAT('[', REPEAT('0,', 999), '0]'), '$[*]' COLUMNS (n FOR ORDINALITY))`

/** A table of the numbers from 1 up, in order, under the name `seq`. The server makes them as they are read. */
export function series({ name, server }, count) {
  if (name === 'pg') return `(SELECT generate_series(1, ${count}) AS seq) s`
  if (server === 'mariadb') return `seq_1_to_${count}`
  // Each table depends on the one before it, which keeps the server from joining them in another order.
  const after = (table) => THOUSAND.replace('999', `999 + 0 * ${table}.n`)
  const tables = `${THOUSAND} a, ${after('a')} b, ${after('b')} c`
  const limits = `a.n <= ${Math.ceil(count / 1e6)} AND b.n <= ${Math.ceil(count / 1e3)}`
  return `(SELECT (a.n - 1) * 1000000 + (b.n - 1) * 1000 + c.n AS seq FROM ${tables} WHERE ${limits}) s`
}
