// What a database's catalog says of a table, beyond what the description of a statement does.
import { QueryError, type Queryer, t } from '@rowbind/core'
import type { EngineName } from './drivers.ts'

export interface TableColumn {
  readonly name: string
  /** Whether a NULL that is written to it is refused. */
  readonly refusesNull: boolean
  /** Whether an insert must give it a value. */
  readonly isRequired: boolean
  /** Whether only the engine may give it a value. */
  readonly isGenerated: boolean
  /** The values of its enum. */
  readonly labels: readonly string[] | undefined
}

export interface Table {
  readonly columns: readonly TableColumn[]
  /** The columns of each unique index that covers every row, and whole values. */
  readonly keys: readonly (readonly string[])[]
  /** Whether a trigger may change a row before it is stored. */
  readonly hasTriggers: boolean
}

/** Each takes `:schema`, which may be NULL, and `:name`. A view has no columns here. */
interface Queries {
  /** Name, refuses NULL, has a default, is generated, and its enum as quoted values. */
  readonly columns: string
  /** Index and column. The column is NULL for an expression or a prefix. */
  readonly keys: string
  readonly triggers: string
  /** The query of a view. */
  readonly view: string
  /** The names in other schemas, which a program may bring into view. */
  readonly hidden?: string
}

const RELATION = `pg_catalog.to_regclass(concat(quote_ident(CAST(:schema AS text)) || '.', quote_ident(CAST(:name AS text))))`
const inMysql = (schema: string, name: string): string =>
  `${schema} = COALESCE(:schema, DATABASE()) AND ${name} = :name`

const QUERIES: Readonly<Record<EngineName, Queries>> = {
  postgres: {
    columns: `SELECT attname::text, attnotnull OR typnotnull, atthasdef OR attidentity <> '' OR typdefault IS NOT NULL,
        attgenerated <> '' OR attidentity = 'a',
        (SELECT string_agg('''' || replace(replace(enumlabel, chr(92), repeat(chr(92), 2)), '''', '''''') || '''', ',' ORDER BY enumsortorder)
          FROM pg_catalog.pg_enum WHERE enumtypid IN (atttypid, typbasetype))
      FROM pg_catalog.pg_attribute JOIN pg_catalog.pg_type y ON y.oid = atttypid JOIN pg_catalog.pg_class c ON c.oid = attrelid
      WHERE attrelid = ${RELATION} AND relkind IN ('r', 'p') AND attnum > 0 AND NOT attisdropped ORDER BY attnum`,
    keys: `SELECT indexrelid::text, attname::text FROM pg_catalog.pg_index CROSS JOIN generate_series(0, indnkeyatts - 1) AS n
      LEFT JOIN pg_catalog.pg_attribute ON attrelid = indrelid AND attnum = indkey[n]
      WHERE indrelid = ${RELATION} AND indisunique AND indpred IS NULL`,
    triggers: `SELECT 1 FROM pg_catalog.pg_trigger WHERE tgrelid = ${RELATION} AND tgtype::int & 7 = 7`,
    view: `SELECT pg_catalog.pg_get_viewdef(${RELATION})`,
    hidden: `SELECT lower(name) FROM (
        SELECT typname, typnamespace FROM pg_catalog.pg_type WHERE NOT pg_catalog.pg_type_is_visible(oid)
        UNION SELECT relname, relnamespace FROM pg_catalog.pg_class WHERE NOT pg_catalog.pg_table_is_visible(oid)
        UNION SELECT proname, pronamespace FROM pg_catalog.pg_proc WHERE NOT pg_catalog.pg_function_is_visible(oid)
      ) AS found (name, home) WHERE home <> 'information_schema'::regnamespace`,
  },
  mysql: {
    // A NOT NULL enum has its first value for a default.
    columns: `SELECT column_name, is_nullable = 'NO' AND extra NOT LIKE '%auto_increment%',
        column_default IS NOT NULL OR data_type = 'enum', extra LIKE '%VIRTUAL GENERATED%' OR extra LIKE '%STORED GENERATED%',
        IF(data_type = 'enum', CAST(column_type AS CHAR), NULL)
      FROM information_schema.columns WHERE ${inMysql('table_schema', 'table_name')} AND EXISTS (
        SELECT 1 FROM information_schema.tables y WHERE ${inMysql('y.table_schema', 'y.table_name')} AND table_type <> 'VIEW')
      ORDER BY ordinal_position`,
    keys: `SELECT index_name, IF(sub_part IS NULL, column_name, NULL) FROM information_schema.statistics
      WHERE ${inMysql('table_schema', 'table_name')} AND non_unique = 0`,
    triggers: `SELECT 1 FROM information_schema.triggers WHERE ${inMysql('event_object_schema', 'event_object_table')}
      AND action_timing = 'BEFORE' AND event_manipulation = 'INSERT'`,
    view: `SELECT view_definition FROM information_schema.views WHERE ${inMysql('table_schema', 'table_name')}`,
    hidden: `SELECT LOWER(table_name) FROM information_schema.tables
      WHERE table_schema NOT IN (COALESCE(DATABASE(), ''), 'mysql', 'sys', 'information_schema', 'performance_schema')`,
  },
  sqlite: {
    // The one INTEGER PRIMARY KEY of a table is its row id, which the engine gives for a NULL.
    columns: `SELECT c.name, "notnull" AND NOT (pk = 1 AND upper(c.type) = 'INTEGER' AND max(pk) OVER () = 1 AND NOT wr),
        dflt_value IS NOT NULL, hidden > 1, NULL
      FROM pragma_table_list(:name) AS list, pragma_table_xinfo(list.name, list.schema) AS c
      WHERE list.type = 'table' AND list.schema = COALESCE(:schema, 'main') ORDER BY cid`,
    keys: `SELECT '', name FROM pragma_table_info(:name, COALESCE(:schema, 'main')) WHERE pk > 0
      UNION ALL SELECT list.name, part.name FROM pragma_index_list(:name, COALESCE(:schema, 'main')) AS list,
        pragma_index_info(list.name, COALESCE(:schema, 'main')) AS part WHERE list."unique" AND NOT list.partial`,
    view: `SELECT sql FROM sqlite_schema WHERE type = 'view' AND name = :name COLLATE NOCASE AND COALESCE(:schema, 'main') = 'main'`,
    // Its triggers cannot change the new row.
    triggers: 'SELECT 1 WHERE 0 AND :name = :schema',
  },
}

const ColumnRow = t.tuple([t.string(), t.boolean(), t.boolean(), t.boolean(), t.string().nullable()])
const KeyRow = t.tuple([t.string(), t.string().nullable()])

const argumentsFor = (parts: readonly string[]): Record<string, string | null> => ({
  name: parts.at(-1) ?? '',
  schema: parts.at(-2) ?? null,
})

const labelsIn = (list: string): string[] =>
  Array.from(list.matchAll(/'((?:[^']|'')*)'/g), ([, label = '']) => label.replace(/'(')|\\(\\)/g, '$1$2'))

/** Reads the catalog, and each part only once. */
export class Catalog {
  readonly #db: Queryer
  readonly #queries: Queries | undefined
  readonly #tables = new Map<string, Promise<Table | undefined>>()
  #hidden: Promise<Set<string>> | undefined

  constructor(db: Queryer, engine: EngineName | undefined) {
    // The check leaves nothing on the server.
    this.#db = db.with({ prepare: false })
    this.#queries = engine && QUERIES[engine]
  }

  /** `parts` are the table's name, after that of its schema if it has one. */
  table(parts: readonly string[]): Promise<Table | undefined> {
    const key = JSON.stringify(parts)
    if (!this.#tables.has(key)) this.#tables.set(key, this.#read(parts).catch(unlessLost))
    return this.#tables.get(key) as Promise<Table | undefined>
  }

  /** The SQL of a view. On SQLite it starts with `CREATE VIEW`. */
  async view(parts: readonly string[]): Promise<string | undefined> {
    const rows =
      this.#queries &&
      (await this.#db.select(t.string().nullable(), this.#queries.view, argumentsFor(parts)).catch(unlessLost))
    return rows?.[0] ?? undefined
  }

  hiddenNames(): Promise<ReadonlySet<string>> {
    const sql = this.#queries?.hidden
    this.#hidden ??= Promise.resolve(sql === undefined ? [] : this.#db.select(t.string(), sql)).then(
      (names) => new Set(names),
    )
    return this.#hidden
  }

  async #read(parts: readonly string[]): Promise<Table | undefined> {
    if (this.#queries === undefined) return undefined
    const { columns, keys, triggers } = this.#queries
    const args = argumentsFor(parts)
    const rows = await this.#db.select(ColumnRow, columns, args)
    if (rows.length === 0) return undefined
    const indexes = new Map<string, (string | null)[]>()
    for (const [index, column] of await this.#db.select(KeyRow, keys, args))
      indexes.set(index, [...(indexes.get(index) ?? []), column])
    return {
      columns: rows.map(([name, refusesNull, hasDefault, isGenerated, labels]) => ({
        name,
        refusesNull,
        isRequired: refusesNull && !hasDefault && !isGenerated,
        isGenerated,
        labels: labels === null ? undefined : labelsIn(labels),
      })),
      keys: [...indexes.values()].filter((key): key is string[] => !key.includes(null)),
      hasTriggers: (await this.#db.select(t.int(), triggers, args)).length > 0,
    }
  }
}

/** A role may lack the right to a schema. The table is then not known. */
function unlessLost(error: unknown): undefined {
  if (error instanceof QueryError && error.kind !== 'connection') return undefined
  throw error
}
