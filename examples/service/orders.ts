// Orders share the old part's pool and, in `placeOrder`, its transaction.
import type pg from 'pg'
import { type DB, type Infer, type Queryer, sql, t } from 'rowbind'
import { takeStock } from './stock.ts'

const Line = t.struct({ sku: t.string().key(), units: t.int({ min: 1, max: 1000 }) })
const LineRow = Line.extend({ orderId: t.int() })
const Order = t.struct({ id: t.int().key(), placedAt: t.timestamp(), lines: t.many(Line) })

export function findOrder(db: Queryer, id: number): Promise<Infer<typeof Order> | null> {
  return db.getOrNull(
    Order,
    sql`SELECT ${sql.columns(Order, 'o', { lines: 'l' })}
      FROM shop_order o LEFT JOIN shop_line l ON l.order_id = o.id
      WHERE o.id = ${id} ORDER BY l.sku`,
  )
}

export function placeOrder(db: DB<pg.Pool, pg.PoolClient>, lines: Infer<typeof Line>[]): Promise<number> {
  return db.transaction(
    async (tx) => {
      const orderId = await tx.get(t.int(), 'INSERT INTO shop_order DEFAULT VALUES RETURNING id')
      const rows = lines.map((line) => ({ ...line, orderId }))
      await tx.exec(sql`INSERT INTO shop_line ${sql.values(LineRow, rows)}`)
      // `tx.raw` is the transaction's own client. If the stock runs out, the order above is rolled back too.
      for (const { sku, units } of lines) await takeStock(tx.raw, sku, units)
      return orderId
    },
    { timeoutMs: 5000 },
  )
}
