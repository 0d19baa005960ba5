import { type DB, type Infer, type Page, sql, t } from 'rowbind'
import { enqueue } from './outbox.ts'

const Purchase = t.struct({
  id: t.uuid().key(),
  item: t.string(),
  quantity: t.int({ min: 1, max: 1000 }),
  createdAt: t.timestamp(),
})
const Wish = Purchase.pick('item', 'quantity')
type Purchase = Infer<typeof Purchase>
export type Wish = Infer<typeof Wish>

/** A view on which the server shows, and accepts, only one tenant's rows. No query below names the tenant. */
export function asTenant(db: DB, tenant: string): DB {
  return db.with({ settings: { role: 'shop_tenant', 'app.tenant': tenant } })
}

/** The purchase and its message are stored together, or not at all. `enqueue` joins in through the option `ambient`. */
export function buy(db: DB, { item, quantity }: Wish): Promise<Purchase> {
  return db.transaction(async () => {
    const purchase = await db.get(
      Purchase,
      'INSERT INTO purchase (item, quantity) VALUES (:item, :quantity) RETURNING id, item, quantity, created_at',
      { item, quantity },
      { shape: Wish },
    )
    await enqueue(db, `Thank you for ${purchase.quantity} × ${purchase.item}`)
    return purchase
  })
}

export function newest(db: DB, limit: number, after: string | null): Promise<Page<Purchase>> {
  return db.page(Purchase, sql`SELECT id, item, quantity, created_at FROM purchase`, {
    order: '-createdAt',
    limit,
    after,
  })
}
