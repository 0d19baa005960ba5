import { TransactionError } from 'rowbind'
import { expect, test } from 'vitest'
import { onEveryEngine, refused } from '../support/suite.ts'

onEveryEngine((lab, engine) => {
  test.each(['ROLLBACK; BEGIN', 'COMMIT; BEGIN', '/* done */ COMMIT'])(
    'a text that hides %s behind another statement is refused in a transaction',
    async (ending) => {
      await lab.numbers(0)
      await lab.db.transaction(async (tx) => {
        await tx.exec('INSERT INTO num VALUES (1)')
        await refused(tx.exec(`INSERT INTO num VALUES (2); ${ending}`), TransactionError, 'would end')
        await tx.exec(`INSERT INTO num SELECT 3 WHERE '; COMMIT' <> ''; -- ; COMMIT`)
      })
      expect(await lab.ints('SELECT n FROM num ORDER BY n')).toEqual([1, 3])
    },
  )

  // MySQL has blocks only in the definitions of routines, and those commit.
  if (lab.engine.server === 'mysql') return
  test("the END of a routine's body is not taken for the transaction's", async () => {
    await lab.numbers(0)
    const sql = {
      sqlite: 'CREATE TRIGGER x AFTER DELETE ON num BEGIN SELECT 1; END; INSERT INTO num VALUES (1)',
      pg: 'CREATE PROCEDURE x() BEGIN ATOMIC INSERT INTO num VALUES (1); END; CALL x()',
      mysql: 'IF 1 THEN INSERT INTO num VALUES (1); END IF',
    }[engine]
    await lab.db.transaction((tx) => tx.exec(sql))
    expect(await lab.ints('SELECT n FROM num')).toEqual([1])
  })
})
