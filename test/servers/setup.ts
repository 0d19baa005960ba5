import { findServer, isWanted, SERVER_NAMES } from './find.ts'

/** Finds the servers once for the whole run. Each test file makes a database of its own on them. */
export default async function setup(project) {
  const names = SERVER_NAMES.filter(isWanted)
  const found = await Promise.allSettled(names.map(findServer))
  const servers = found.map((result) => (result.status === 'fulfilled' ? result.value : undefined))
  const stop = async () => void (await Promise.all(servers.map((server) => server?.stop())))
  const failed = found.find((result) => result.status === 'rejected')
  if (failed !== undefined) {
    await stop()
    throw failed.reason
  }
  project.provide('servers', Object.fromEntries(names.map((name, index) => [name, servers[index]?.url])))
  return stop
}
