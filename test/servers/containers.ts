/** Starts a server in Docker, or gives `undefined` if no container runtime answers. */
export async function startContainer(engine: 'pg' | 'mysql') {
  const { GenericContainer, getContainerRuntimeClient, Wait } = await import('testcontainers')
  if (!(await getContainerRuntimeClient().catch(() => undefined))) return undefined
  // Each image starts a temporary server first, so its message of readiness comes twice.
  const { image, port, environment, ready, login, database } = {
    pg: {
      image: 'postgres:15',
      port: 5432,
      environment: { POSTGRES_PASSWORD: 'rowbind' },
      ready: /ready to accept connections/,
      login: 'postgres://postgres:rowbind',
      database: 'postgres',
    },
    mysql: {
      image: 'mariadb:10.11',
      port: 3306,
      environment: { MARIADB_ROOT_PASSWORD: 'rowbind' },
      ready: /ready for connections/,
      login: 'mysql://root:rowbind',
      database: 'mysql',
    },
  }[engine]
  const container = await new GenericContainer(image)
    .withEnvironment(environment)
    .withExposedPorts(port)
    .withWaitStrategy(Wait.forLogMessage(ready, 2))
    .withStartupTimeout(180_000)
    .start()
  return {
    url: `${login}@${container.getHost()}:${container.getMappedPort(port)}/${database}`,
    stop: () => container.stop(),
  }
}
