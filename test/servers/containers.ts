import { extra } from '../support/extras.ts'

// Each image starts a temporary server first, so its message of readiness comes twice.
const POSTGRES = { port: 5432, user: 'postgres:rowbind', database: 'postgres', ready: /ready to accept connections/ }
const MYSQL = { port: 3306, user: 'root', database: 'mysql', ready: /d: ready for connections/ }

/** Starts a server in Docker, or gives `undefined` if no container runtime answers. */
export async function startContainer(image: string) {
  const { GenericContainer, getContainerRuntimeClient, Wait } = extra('testcontainers')
  if (!(await getContainerRuntimeClient().catch(() => undefined))) return undefined
  const { port, user, database, ready } = image.startsWith('postgres') ? POSTGRES : MYSQL
  const container = await new GenericContainer(image)
    .withEnvironment({ POSTGRES_PASSWORD: 'rowbind', MYSQL_ALLOW_EMPTY_PASSWORD: 'yes' })
    .withExposedPorts(port)
    .withWaitStrategy(Wait.forLogMessage(ready, 2))
    .withStartupTimeout(180_000)
    .start()
  return {
    url: `${database}://${user}@${container.getHost()}:${container.getMappedPort(port)}/${database}`,
    stop: () => container.stop(),
  }
}
