import { t } from 'rowbind'
import { expect } from 'vitest'
import { collect, failure, range } from './suite.ts'

export const Note = t.struct({ id: t.int().key(), tenant: t.string() })
export const TENANT = `SELECT coalesce(current_setting('app.tenant', true), '') || '/' || current_setting('role')`
/** Every server has this role, so the tests need not add one to the cluster. */
export const ROLE = 'pg_monitor'
export const as = (db, tenant) => db.with({ settings: { role: ROLE, 'app.tenant': tenant } })

/** The function lies about being immutable, as many do, so its value is folded into a plan that is kept. */
export const SCHEMA = `
CREATE FUNCTION tenant() RETURNS text IMMUTABLE LANGUAGE plpgsql AS $$ BEGIN RETURN current_setting('app.tenant'); END $$;
CREATE TABLE note (id int PRIMARY KEY, tenant text NOT NULL);
INSERT INTO note SELECT n, 't' || n FROM generate_series(1, 64) n;
ALTER TABLE note ENABLE ROW LEVEL SECURITY;
CREATE POLICY own ON note USING (tenant = tenant());
GRANT USAGE ON SCHEMA public TO ${ROLE};
GRANT ALL ON note TO ${ROLE};`

/** 64 tenants use one handle at once, in every way. `plain` asks for TENANT as old code would. */
export async function crowd(db, plain) {
  const SEEN = 'SELECT DISTINCT tenant FROM note'
  async function visit(n) {
    const tenant = `t${n}`
    const view = as(db, tenant)
    const notes = (count, from) => range(count).map((id) => ({ id: n * 1000 + from + id, tenant }))
    const steps = [
      () => view.bulkInsert('note', Note, notes(2, 0)),
      () => view.bulkInsert('note', Note, notes(130, 10)),
      async () =>
        expect(
          (
            await view.bulkUpdate(
              'note',
              Note,
              range(64).map((id) => ({ id, tenant })),
            )
          ).rowsAffected,
        ).toBe(1),
      async () => expect(await collect(view.stream(t.string(), SEEN))).toEqual([tenant]),
      () =>
        view.transaction(async (tx) =>
          expect(await Promise.all([1, 2].map(() => tx.select(t.string(), SEEN)))).toEqual([[tenant], [tenant]]),
        ),
      async () => expect((await failure(view.exec(`INSERT INTO note VALUES (0, 'other')`))).code).toBe('42501'),
      () => n % 8 === 0 && failure(view.exec('SELECT pg_sleep(5)', [], { timeoutMs: 60 })),
      async () => {
        const controller = new AbortController()
        const work = async (tx) => {
          await tx.select(SEEN)
          const running = tx.exec('SELECT pg_sleep(0.002)')
          controller.abort()
          await running
        }
        expect(await failure(view.transaction(work, { signal: controller.signal }))).toBe(controller.signal.reason)
      },
      async () => {
        for await (const each of view.stream(t.string(), `SELECT tenant FROM note, generate_series(1, 600)`)) {
          expect(each).toBe(tenant)
          break
        }
      },
      async () =>
        expect((await view.page(Note, 'SELECT * FROM note', { order: 'id', limit: 1 })).items).toEqual([
          { id: n, tenant },
        ]),
      async () => expect(await view.get(t.string(), 'UPDATE note SET id = id RETURNING tenant')).toBe(tenant),
    ]
    for (const at of steps.keys()) {
      await steps[(at + n) % steps.length]()
      expect(await view.select(t.string(), SEEN)).toEqual([tenant])
      if (at % 4 === 0) expect([await db.get(t.string(), TENANT), await plain()]).toEqual(['/none', '/none'])
    }
  }
  await Promise.all(range(64).map(visit))
}
