import { type FSWatcher, watch } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'

/** An editor's save is several changes, and a checkout is many. */
const SETTLE_MS = 100
/** Source, configuration and schemas; and a name with no extension, which may be a new folder. */
const MATTERS = /\.(?:[cm]?[jt]sx?|vue|svelte|astro|json|sql|ddl|gitignore)$|^[^.]*$/

/** Calls `run`, and again after each change in a folder that it has named. It never ends. */
export async function onEveryChange(run: (onFolder: (path: string) => void) => Promise<unknown>): Promise<never> {
  const watchers = new Map<string, FSWatcher>()
  for (;;) {
    let notice = (): void => {}
    const changed = new Promise<void>((resolve) => {
      notice = resolve
    })
    // A folder may have been replaced, so each is watched afresh.
    for (const watcher of watchers.values()) watcher.close()
    watchers.clear()
    function add(folder: string): void {
      try {
        if (!watchers.has(folder))
          watchers.set(folder, watch(folder, (_, name) => MATTERS.test(name ?? '') && notice()).on('error', notice))
      } catch (error) {
        // The run itself says what is missing.
        if ((error as { code?: string }).code !== 'ENOENT') throw error
      }
    }
    add(process.cwd())
    process.stderr.write('Checking.\n')
    await run(add)
    process.stderr.write('Watching for changes.\n')
    await changed
    await sleep(SETTLE_MS)
  }
}
