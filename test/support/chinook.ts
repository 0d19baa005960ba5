import { join } from 'node:path'

/** The folder of the Chinook sample database's dumps. Without it, the tests on that data are skipped. */
export const CHINOOK = process.env.ROWBIND_CHINOOK
const DUMPS = { sqlite: 'sqlite.sql', pg: 'postgres.sql', mysql: 'mysql.sql' }

export const loadChinook = (lab) => lab.db.execFile(join(CHINOOK, DUMPS[lab.engine.name]))
