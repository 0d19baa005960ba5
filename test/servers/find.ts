import { startContainer } from './containers.ts'
import { startMariadb } from './mariadb.ts'
import { startPostgres } from './postgres.ts'

const ENGINES = {
  pg: { title: 'PostgreSQL', variable: 'ROWBIND_PG_URL', install: 'postgresql', start: startPostgres },
  mysql: { title: 'MariaDB or MySQL', variable: 'ROWBIND_MYSQL_URL', install: 'mariadb-server', start: startMariadb },
}

/** Reports that some tests cannot run: as a failure under CI=true, and otherwise as a loud notice. */
export function reportMissing(what: string, fix: string): void {
  const message = `${what} is missing, so its tests DID NOT RUN. ${fix}.`
  if (process.env.CI === 'true') throw new Error(message)
  process.stderr.write(`\n${'!'.repeat(100)}\n${message}\n${'!'.repeat(100)}\n\n`)
}

/** A server from a URL in the environment, else from installed binaries, else in a container. */
export async function findServer(
  engine: 'pg' | 'mysql',
): Promise<{ url: string; stop(): Promise<unknown> } | undefined> {
  const { title, variable, install, start } = ENGINES[engine]
  const url = process.env[variable]
  const server = url ? { url, stop: async () => {} } : ((await start()) ?? (await startContainer(engine)))
  if (server === undefined) reportMissing(title, `Set ${variable}, install the package ${install}, or start Docker`)
  return server
}
