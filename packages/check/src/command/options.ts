import { parseArgs } from 'node:util'
import { Failure } from './failure.ts'

export const HELP = `Usage:
  rowbind check [path…] [options]    check every query against its shape and the schema
  rowbind shapes [options]           print t.struct source for tables, or for a query

The database:
  --url <url>           postgres://…, mysql://…, or a SQLite file. Default: DATABASE_URL
  --schema <file>…      SQL files to load into SQLite in memory, instead

For check (the default path is the working directory):
  --strict              fail on warnings and on unchecked calls too
  --json                print the result as JSON
  --watch               check again on each change

For shapes (the default is every table):
  --table <name>        a table or a view; may be repeated
  --query <sql>         a query

  -h, --help            print this

No statement is run, and none of your modules is loaded. A comment with rowbind-ignore silences one call.
Exit status: 0 if there is no error, 1 if there is, and 2 if it could not run or found no call.
`

export interface Options {
  readonly command: 'check' | 'shapes' | 'help'
  readonly paths: readonly string[]
  readonly url: string | undefined
  readonly schemas: readonly string[]
  readonly strict: boolean
  readonly json: boolean
  readonly watch: boolean
  readonly tables: readonly string[]
  readonly query: string | undefined
}

const FLAG = { type: 'boolean' } as const
const SHARED = { url: { type: 'string' }, schema: { type: 'string', multiple: true } } as const
const OPTIONS = {
  check: { ...SHARED, strict: FLAG, json: FLAG, watch: FLAG },
  shapes: { ...SHARED, table: { type: 'string', multiple: true }, query: { type: 'string' } },
} as const

type Values = Partial<
  Pick<Options, 'url' | 'strict' | 'json' | 'watch' | 'query'> & { schema: string[]; table: string[] }
>

function parse(command: keyof typeof OPTIONS, args: string[]): { values: Values; positionals: string[] } {
  try {
    return parseArgs({ args, options: OPTIONS[command], allowPositionals: true }) as ReturnType<typeof parse>
  } catch (error) {
    throw new Failure(`${(error as Error).message.split(/\.\s/)[0]}. See rowbind --help.`)
  }
}

export function optionsOf(argv: readonly string[], env: NodeJS.ProcessEnv): Options {
  const [first, ...rest] = argv
  const command = first === 'help' || argv.includes('--help') || argv.includes('-h') ? 'help' : first
  if (command !== 'help' && command !== 'check' && command !== 'shapes')
    throw new Failure('Say what to do: rowbind check, or rowbind shapes. See rowbind --help.')
  const { values, positionals }: ReturnType<typeof parse> =
    command === 'help' ? { values: {}, positionals: [] } : parse(command, rest)
  const { url, schema = [], strict = false, json = false, watch = false, table = [], query } = values
  // In `--schema a.sql b.sql`, the second is a schema too.
  const schemas = [...schema, ...positionals.filter((path) => schema.length > 0 && /\.(?:sql|ddl)$/i.test(path))]
  const paths = positionals.filter((path) => !schemas.includes(path))
  if (url !== undefined && schemas.length > 0) throw new Failure('Give --url or --schema, not both.')
  if (query !== undefined && table.length > 0) throw new Failure('Give --table or --query, not both.')
  if (command === 'shapes' && paths.length > 0)
    throw new Failure('rowbind shapes takes no path. Name a table with --table.')
  if (paths.some((path) => path.includes('://'))) throw new Failure('A URL needs --url before it.')
  return { command, paths, url: url ?? env.DATABASE_URL, schemas, strict, json, watch, tables: table, query }
}
