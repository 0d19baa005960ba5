import { findServer } from './find.ts'

/** Finds the servers once for the whole run. Each test file makes a database of its own on them. */
export default async function setup(project) {
  const found = await Promise.allSettled([findServer('pg'), findServer('mysql')])
  const [pg, mysql] = found.map((result) => (result.status === 'fulfilled' ? result.value : undefined))
  const stop = async () => void (await Promise.all([pg?.stop(), mysql?.stop()]))
  const failed = found.find((result) => result.status === 'rejected')
  if (failed !== undefined) {
    await stop()
    throw failed.reason
  }
  project.provide('servers', { pg: pg?.url, mysql: mysql?.url })
  return stop
}
