// The part of the service that was written for pg alone, and stays as it is.
import type pg from 'pg'

export async function listStock(pool: pg.Pool): Promise<unknown[]> {
  return (await pool.query('SELECT sku, units FROM shop_stock ORDER BY sku')).rows
}

export async function takeStock(client: pg.PoolClient, sku: string, units: number): Promise<void> {
  await client.query('UPDATE shop_stock SET units = units - $2 WHERE sku = $1', [sku, units])
}
