// The same programs give the same results in a sandbox and on the real database.
import fc from 'fast-check'
import { t } from 'rowbind'
import { sandbox } from 'rowbind/testing'
import { expect, test } from 'vitest'
import { onEveryEngine } from '../support/suite.ts'

const SCHEMA = `CREATE TABLE stock (id INT PRIMARY KEY, units INT NOT NULL); CREATE TABLE log (n INT)`
const STEPS = [
  'INSERT INTO stock VALUES (2, 1)',
  'INSERT INTO stock VALUES (3, 1), (1, 1)',
  'UPDATE stock SET units = 0',
  'UPDATE stock SET units = units + 1',
  'DELETE FROM stock WHERE id = 2',
  'SELECT id, units FROM stock ORDER BY id',
  'SELECT COUNT(*) FROM log',
].map((sql) => [sql])

const POSTGRES = `
  CREATE TABLE sale (id INT REFERENCES stock DEFERRABLE INITIALLY DEFERRED);
  CREATE TABLE hold (id INT REFERENCES stock DEFERRABLE INITIALLY IMMEDIATE);
  CREATE FUNCTION sell() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
    IF (SELECT units FROM stock WHERE id = NEW.id) = 0 THEN RAISE 'sold out'; END IF;
    INSERT INTO log VALUES (NEW.id); RETURN NULL; END $$;
  CREATE CONSTRAINT TRIGGER sell AFTER INSERT ON sale INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION sell();
  CREATE FUNCTION enter(tenant text) RETURNS text LANGUAGE sql AS $$ SELECT set_config('app.tenant', tenant, true) $$;
  CREATE FUNCTION put(name text) RETURNS text LANGUAGE sql AS $$ SELECT set_config(name, 'put', true) $$;
  CREATE FUNCTION region() RETURNS text LANGUAGE sql AS $$ SELECT current_setting('app.region', true) $$;
  CREATE FUNCTION scratch() RETURNS void LANGUAGE plpgsql AS $$ BEGIN CREATE TEMP TABLE work (n INT) ON COMMIT DROP; END $$`
const LOOK = [
  `SELECT current_user::text, current_setting('TimeZone'), concat(current_setting('app.tenant', true), '/', region(), '/', current_setting('my.own', true))`,
]
const POSTGRES_STEPS = [
  ['INSERT INTO sale VALUES (1)'],
  ['INSERT INTO sale VALUES (2)'],
  ['INSERT INTO hold VALUES (2)'],
  ['TRUNCATE sale'],
  ['SET CONSTRAINTS ALL DEFERRED'],
  ['SET CONSTRAINTS ALL IMMEDIATE'],
  ['CREATE TEMP TABLE "Once" ON COMMIT DROP AS SELECT 1'],
  ['SELECT scratch()::text'],
  ['CREATE TEMP TABLE IF NOT EXISTS kept (n INT) ON COMMIT DELETE ROWS; INSERT INTO kept VALUES (1)'],
  ['SELECT COUNT(*) FROM kept'],
  ['DECLARE walk CURSOR FOR SELECT 1'],
  ['LOCK TABLE stock'],
  ['/* app */ SET LOCAL ROLE pg_read_all_data'],
  [`SET LOCAL TIME ZONE 'Asia/Tokyo'`],
  [`SET timezone = 'Europe/Oslo'`],
  [`SELECT set_config('app.tenant', $1, true)`, ['a']],
  [`SELECT set_config($1, concat('x', 'y'), $2)`, ['my.own', true]],
  [`SELECT set_config($1, 'lasting', $2)`, ['my.own', false]],
  [`SET app.tenant = 'session'`],
  ['RESET app.tenant'],
  ['SELECT enter($1)', ['b']],
  [`SELECT put('app.' || 'region')`],
  LOOK,
]

onEveryEngine((lab, engine) => {
  const steps = engine === 'pg' ? [...STEPS, ...POSTGRES_STEPS] : STEPS
  const step = fc.constantFrom(...steps)
  const action = fc.oneof(
    fc.record({ alone: step }),
    fc.record({ inside: fc.array(step, { minLength: 1, maxLength: 4 }), nested: step, commits: fc.boolean() }),
  )

  async function play(db, program) {
    const log = []
    const run = async (handle, [sql, args]) => {
      const result = sql.startsWith('SELECT')
        ? handle.select(t.slice(), sql, args)
        : handle.exec(sql).then(() => 'done')
      log.push(sql, await result)
    }
    const failed = (error) => log.push(`failed: ${error.code ?? error.name}`)
    for (const { alone, inside, nested, commits } of program) {
      const work = async (tx) => {
        for (const one of inside) await run(tx, one)
        await tx.transaction((inner) => run(inner, nested)).catch(failed)
        if (!commits) throw new RangeError('Undo it.')
      }
      await (alone ? run(db, alone) : db.transaction(work)).catch(failed)
      if (engine === 'pg') await run(db, LOOK)
    }
    for (const one of STEPS.slice(-2)) await run(db, one)
    return log
  }

  async function compare(program) {
    await lab.db.execScript(`${engine === 'pg' ? 'TRUNCATE sale, hold;' : ''}
      DELETE FROM stock; DELETE FROM log; INSERT INTO stock VALUES (1, 1)`)
    await using real = await lab.engine.single(lab.url)
    const box = await sandbox(real)
    const inSandbox = await play(box, program).finally(() => box.close())
    expect(inSandbox).toEqual(await play(real, program))
  }

  const create = () => lab.db.execScript(engine === 'pg' ? `${SCHEMA}; ${POSTGRES}` : SCHEMA)

  test('each step, twice, ends as it does on the real database', async () => {
    await create()
    await compare(steps.flatMap((alone) => [{ alone }, { inside: [alone], nested: steps[6], commits: true }]))
  })

  test('random programs do', async () => {
    await create()
    const programs = fc.asyncProperty(fc.array(action, { minLength: 8, maxLength: 12 }), compare)
    await fc.assert(programs, { seed: 21, numRuns: Number(process.env.ROWBIND_RUNS ?? 12), endOnFailure: true })
  })
})
