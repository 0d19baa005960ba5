import { execFile, execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'

export const run = promisify(execFile)

/** Finds a program on the PATH, or where packages put the servers that they keep off it. */
export function findProgram(...names) {
  const versions = existsSync('/usr/lib/postgresql')
    ? readdirSync('/usr/lib/postgresql').sort((a, b) => Number(b) - Number(a))
    : []
  const folders = [
    ...(process.env.PATH ?? '').split(delimiter),
    '/usr/sbin',
    ...versions.map((version) => `/usr/lib/postgresql/${version}/bin`),
  ]
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path))
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await new Promise((resolve) => server.close(resolve))
  return port
}

/** A temporary folder, and the user to run a server as. PostgreSQL and PgBouncer refuse to run as root. */
export function workspace(name) {
  const folder = mkdtempSync(join(tmpdir(), `rowbind-${name}-`))
  if (process.getuid?.() !== 0) return { folder, as: { cwd: folder } }
  const [uid, gid] = ['-u', '-g'].map((flag) => Number(execFileSync('id', [flag, 'nobody'])))
  chownSync(folder, uid, gid)
  return { folder, as: { cwd: folder, uid, gid } }
}

/** Starts a server and waits until `ping` succeeds. The result can kill it, start it again, and clean up. */
export async function launch({ program, args, folder, as, url, ping, signal }) {
  let child: ReturnType<typeof spawn>
  const running = () => child.exitCode === null && child.signalCode === null
  const killNow = () => child.kill(signal)

  async function start() {
    let log = ''
    child = spawn(program, args, { ...as, stdio: ['ignore', 'ignore', 'pipe'] })
    child.stderr.on('data', (data) => {
      log = (log + data).slice(-2000)
    })
    for (const deadline = Date.now() + 60_000; ; await sleep(50)) {
      try {
        return await ping(url)
      } catch (cause) {
        if (!running() || Date.now() > deadline) throw new Error(`${program} did not start:\n${log}`, { cause })
      }
    }
  }

  async function kill() {
    if (!running()) return
    killNow()
    await once(child, 'exit')
  }

  async function stop() {
    process.off('exit', killNow)
    await kill()
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
  }

  process.on('exit', killNow)
  await start().catch((error) => stop().then(() => Promise.reject(error)))
  return { url, start, kill, stop }
}
