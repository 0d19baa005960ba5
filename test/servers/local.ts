import { execFile, execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { type AddressInfo, createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'

/** A server that was started here. */
export interface LocalServer {
  readonly url: string
  start(): Promise<void>
  kill(): Promise<void>
  stop(): Promise<void>
}

interface Workspace {
  readonly folder: string
  readonly as: { readonly cwd: string; readonly uid?: number; readonly gid?: number }
}

interface Launch extends Workspace {
  readonly program: string
  readonly args: readonly string[]
  readonly url: string
  readonly ping: (url: string) => Promise<unknown>
  readonly signal: NodeJS.Signals
}

/** Where `.ci/servers` puts the servers that the system's packages lack. */
export const EXTRA_SERVERS = process.env.ROWBIND_SERVERS ?? '/var/cache/rowbind'

export const run = promisify(execFile)

/** Finds a program on the PATH, or where packages put the servers that they keep off it. */
export function findProgram(...names: string[]): string | undefined {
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

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await new Promise((resolve) => server.close(resolve))
  return port
}

/** A temporary folder, and the user to run a server as. PostgreSQL and PgBouncer refuse to run as root. */
export function workspace(name: string): Workspace {
  const folder = mkdtempSync(join(tmpdir(), `rowbind-${name}-`))
  if (process.getuid?.() !== 0) return { folder, as: { cwd: folder } }
  const [uid, gid] = ['-u', '-g'].map((flag) => Number(execFileSync('id', [flag, 'nobody']))) as [number, number]
  chownSync(folder, uid, gid)
  return { folder, as: { cwd: folder, uid, gid } }
}

/** Starts a server and waits until `ping` succeeds. The result can kill it, start it again, and clean up. */
export async function launch({ program, args, folder, as, url, ping, signal }: Launch): Promise<LocalServer> {
  let child: ReturnType<typeof spawn>
  const running = () => child.exitCode === null && child.signalCode === null
  const killNow = () => child.kill(signal)

  async function start(): Promise<void> {
    let log = ''
    child = spawn(program, args, { ...as, stdio: ['ignore', 'ignore', 'pipe'] })
    child.stderr?.on('data', (data) => {
      log = (log + data).slice(-2000)
    })
    for (const deadline = Date.now() + 60_000; ; await sleep(50)) {
      try {
        await ping(url)
        return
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
