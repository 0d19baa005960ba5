import { createRequire } from 'node:module'
import { type Infer, scan, t } from 'rowbind/mapper'
import type { Contest } from './measure.ts'

const Track = t.struct({ id: t.int().key(), name: t.string(), seconds: t.int() })
const Album = t.struct({ id: t.int().key(), title: t.string(), tracks: t.many(Track) })
const Artist = t.struct({ id: t.int().key(), name: t.string(), albums: t.many(Album) })
type Artist = Infer<typeof Artist>
type Album = Infer<typeof Album>

type Row = [number, string, number, string, number, string, number]
const COLUMNS = ['id', 'name', 'albums_id', 'albums_title', 'tracks_id', 'tracks_name', 'tracks_seconds']
const NESTED = [
  '_id___NUMBER',
  '_name',
  '_albums__id',
  '_albums__title',
  '_albums__tracks__id',
  '_albums__tracks__name',
  '_albums__tracks__seconds',
]

/** What one writes for this join: it knows that ids are unique across parents, and that no track repeats. */
function byHand(rows: readonly Row[]): Artist[] {
  const artists = new Map<number, Artist>()
  const albums = new Map<number, Album>()
  for (const row of rows) {
    let artist = artists.get(row[0])
    if (artist === undefined) {
      artist = { id: row[0], name: row[1], albums: [] }
      artists.set(row[0], artist)
    }
    let album = albums.get(row[2])
    if (album === undefined) {
      album = { id: row[2], title: row[3], tracks: [] }
      albums.set(row[2], album)
      artist.albums.push(album)
    }
    album.tracks.push({ id: row[4], name: row[5], seconds: row[6] })
  }
  return [...artists.values()]
}

/** The same with a `Map` at every level, which gives rowbind's result for any rows. */
function byHandWithMaps(rows: readonly Row[]): Artist[] {
  const artists = new Map<number, { artist: Artist; albums: Map<number, { album: Album; tracks: Set<number> }> }>()
  for (const row of rows) {
    let outer = artists.get(row[0])
    if (outer === undefined) {
      outer = { artist: { id: row[0], name: row[1], albums: [] }, albums: new Map() }
      artists.set(row[0], outer)
    }
    let inner = outer.albums.get(row[2])
    if (inner === undefined) {
      inner = { album: { id: row[2], title: row[3], tracks: [] }, tracks: new Set() }
      outer.albums.set(row[2], inner)
      outer.artist.albums.push(inner.album)
    }
    if (inner.tracks.has(row[4])) continue
    inner.tracks.add(row[4])
    inner.album.tracks.push({ id: row[4], name: row[5], seconds: row[6] })
  }
  return Array.from(artists.values(), ({ artist }) => artist)
}

/** 1,000 artists with 10 albums of 10 tracks each, in order and scattered. */
export function foldingContests(): Contest[] {
  const { nest } = createRequire(import.meta.url)('nesthydrationjs')() as { nest(rows: object[]): unknown }
  const rowAt = (n: number): Row => {
    const [artist, album] = [Math.floor(n / 100), Math.floor(n / 10)]
    return [artist, `Artist ${artist}`, album, `Album ${album}`, n, `Track ${n}`, n % 600]
  }
  return Object.entries({ sorted: 1, scattered: 48_271 }).map(([order, step]) => {
    const rows = Array.from({ length: 100_000 }, (_, index) => rowAt((index * step) % 100_000))
    const objects = rows.map((row) => Object.fromEntries(NESTED.map((name, index) => [name, row[index]])))
    return {
      title: `100,000 ${order} rows`,
      per: [100_000, 'row'],
      contenders: {
        'Map loop': async () => byHandWithMaps(rows),
        rowbind: async () => scan(Artist, COLUMNS, rows),
        'Map loop, leaves unchecked': async () => byHand(rows),
        nesthydrationjs: async () => nest(objects),
      },
    }
  })
}
