import type { ColumnType, TypeFamily } from '@rowbind/core'
import { ELEMENTS } from './oids.ts'

/** PostgreSQL's own types by family, each with its OID and that of its array. */
const FAMILIES: Readonly<Partial<Record<TypeFamily, Readonly<Record<string, readonly [number, number]>>>>> = {
  integer: { smallint: [21, 1005], integer: [23, 1007], bigint: [20, 1016], oid: [26, 1028] },
  float: { real: [700, 1021], 'double precision': [701, 1022] },
  decimal: { numeric: [1700, 1231] },
  boolean: { boolean: [16, 1000] },
  bits: { bit: [1560, 1561], 'bit varying': [1562, 1563] },
  text: { text: [25, 1009], 'character varying': [1043, 1015], character: [1042, 1014], name: [19, 1003] },
  bytes: { bytea: [17, 1001] },
  json: { json: [114, 199], jsonb: [3802, 3807] },
  date: { date: [1082, 1182] },
  timestamp: { timestamp: [1114, 1115], timestamptz: [1184, 1185] },
  time: { time: [1083, 1183], timetz: [1266, 1270] },
  interval: { interval: [1186, 1187] },
  range: {
    int4range: [3904, 3905],
    int8range: [3926, 3927],
    tsrange: [3908, 3909],
    tstzrange: [3910, 3911],
    daterange: [3912, 3913],
    int4multirange: [4451, 6150],
    int8multirange: [4536, 6157],
    nummultirange: [4532, 6151],
    tsmultirange: [4533, 6152],
    tstzmultirange: [4534, 6153],
    datemultirange: [4535, 6155],
  },
  geometry: { point: [600, 1017], box: [603, 1020] },
  // A numrange with both ends closed is a JSON pair, and can be read and written as one.
  other: { uuid: [2950, 2951], numrange: [3906, 3907] },
}

const TYPES = new Map<number, ColumnType>()
for (const [family, types] of Object.entries(FAMILIES)) {
  for (const [name, [oid, arrayOid]] of Object.entries(types)) {
    const element = { family: family as TypeFamily, name }
    // The rarer arrays stay text unless `t.array` reads them, so `t.string()` can too.
    const arrayFamily = ELEMENTS.has(arrayOid) ? 'array' : 'other'
    TYPES.set(oid, element).set(arrayOid, { family: arrayFamily, name: `${name}[]`, element })
  }
}

/** The type with this OID. A result describes a domain by its base type. */
export function typeOf(oid: number): ColumnType | undefined {
  return TYPES.get(oid)
}
