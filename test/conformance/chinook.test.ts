import { join } from 'node:path'
import { t } from 'rowbind'
import { expect, test } from 'vitest'
import { onEveryEngine } from '../support/suite.ts'

const folder = process.env.ROWBIND_CHINOOK
const DUMPS = { sqlite: 'sqlite.sql', pg: 'postgres.sql', mysql: 'mysql.sql' }

const Track = t.struct({
  trackId: t.int().key(),
  name: t.string(),
  composer: t.string().nullable(),
  milliseconds: t.int(),
  unitPrice: t.decimal(),
})
const Invoice = t.struct({ invoiceId: t.int(), invoiceDate: t.timestamp(), billingCity: t.string(), total: t.number() })
const Person = t.struct({ employeeId: t.int(), lastName: t.string(), hireDate: t.timestamp() })
const Employee = Person.extend({ manager: Person.nullable() }).inOrder()
const Album = t.struct({ albumId: t.int().key(), title: t.string(), tracks: t.many(Track) })
const Artist = t.struct({ artistId: t.int().key(), name: t.string(), albums: t.many(Album) })
const Playlist = t.struct({ playlistId: t.int().key(), trackIds: t.many(t.int()) })

let firstResults: unknown

onEveryEngine((lab, engine) => {
  test('Chinook reads the same on every engine', async ({ skip }) => {
    skip(folder === undefined, 'set ROWBIND_CHINOOK to the folder of the Chinook dumps')
    await lab.db.execFile(join(folder, DUMPS[engine]))
    // The other two dumps spell `{invoice_line}` as InvoiceLine.
    const spell = (name) => (engine === 'pg' ? name : name.replace(/(?:^|_)(.)/g, (_, first) => first.toUpperCase()))
    const db = lab.db.with({ timezone: 'utc' })
    const select = (shape, sql, handle = db) =>
      handle.select(
        shape,
        sql.replace(/\{(\w+)\}/g, (_, name) => spell(name)),
      )

    const tracks = await select(Track, 'SELECT * FROM {track} ORDER BY 1', db.unsafe())
    const invoices = await select(Invoice, 'SELECT * FROM {invoice} ORDER BY 1', db.unsafe())
    const employees = await select(
      Employee,
      `SELECT e.{employee_id}, e.{last_name}, e.{hire_date}, m.{employee_id}, m.{last_name}, m.{hire_date}
       FROM {employee} e LEFT JOIN {employee} m ON m.{employee_id} = e.{reports_to} ORDER BY 1`,
    )
    const artists = await select(
      Artist,
      `SELECT r.{artist_id}, r.{name}, a.{album_id}, a.{title}, t.{track_id}, t.{name} AS tracks_name, t.{composer}, t.{milliseconds}, t.{unit_price}
       FROM {artist} r LEFT JOIN {album} a ON a.{artist_id} = r.{artist_id} LEFT JOIN {track} t ON t.{album_id} = a.{album_id}
       ORDER BY COALESCE(t.{milliseconds}, 0), t.{track_id}, r.{artist_id}`,
    )
    const playlists = await select(
      Playlist,
      `SELECT p.{playlist_id}, l.{track_id} AS track_ids
       FROM {playlist} p LEFT JOIN {playlist_track} l ON l.{playlist_id} = p.{playlist_id} ORDER BY 1, 2`,
    )

    const albums = artists.flatMap((artist) => artist.albums)
    expect([tracks.length, tracks.filter((track) => track.composer === null).length]).toEqual([3503, 977])
    expect([invoices.length, invoices.reduce((sum, { total }) => sum + Math.round(total * 100), 0)]).toEqual([
      412, 232_860,
    ])
    expect(invoices[0].invoiceDate).toEqual(new Date('2021-01-01T00:00:00Z'))
    expect(employees.filter((employee) => employee.manager === null)).toHaveLength(1)
    expect([artists.length, artists.filter((artist) => artist.albums.length === 0).length, albums.length]).toEqual([
      275, 71, 347,
    ])
    expect(albums.flatMap((album) => album.tracks).sort((a, b) => a.trackId - b.trackId)).toEqual(tracks)
    expect([playlists.length, playlists.filter(({ trackIds }) => trackIds.length === 0).length]).toEqual([18, 4])
    expect(playlists.flatMap(({ trackIds }) => trackIds)).toHaveLength(8715)

    // The dumps themselves differ in two ways: MySQL's loses lone backslashes, and PostgreSQL's trailing spaces.
    const plain = (_, value) => (typeof value === 'string' ? value.replaceAll('\\', '').trimEnd() : value)
    const results = JSON.parse(JSON.stringify({ tracks, invoices, employees, artists, playlists }, plain))
    firstResults ??= results
    expect(results).toEqual(firstResults)
  })
})
