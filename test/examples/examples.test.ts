import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { run } from '../servers/local.ts'
import { failure, onEveryEngine, range } from '../support/suite.ts'

const command = (name, ...args) => [process.execPath, ['--import', 'tsx', `examples/${name}.ts`, ...args]]
const example = async (name, ...args) => (await run(...command(name, ...args), { maxBuffer: 1 << 26 })).stdout

const folder = mkdtempSync(join(tmpdir(), 'rowbind-examples-'))
afterAll(() => rmSync(folder, { recursive: true }))
const sample = readFileSync('examples/csv/products.csv', 'utf8')
const exported = sample
  .replace(/_(.)/g, (_, first) => first.toUpperCase())
  .replaceAll(',yes,', ',true,')
  .replaceAll(',no,', ',false,')

function file(content) {
  writeFileSync(join(folder, 'in.csv'), content)
  return join(folder, 'in.csv')
}

test('the demo needs no database', async () => {
  expect(await example('demo')).toContain('driver: better-sqlite3')
})

onEveryEngine((lab, engine) => {
  test('demo', async () => {
    const output = await example('demo', lab.url)
    for (const part of [
      '2024-03-10T09:30:00.000Z',
      'named: 2',
      'rowsAffected: 50000',
      `[ 'Ada', 'Guest 1', 'Guest 50000' ]`,
    ])
      expect(output).toContain(part)
  })

  test('blog', async () => {
    const comments = [1, 2].map((id) => ({ id, body: 'Nice.' }))
    expect(JSON.parse(await example('blog', lab.url))).toEqual([
      { id: 1, title: 'Folding joins', author: { id: 1, name: 'Editor' }, comments, tags: ['joins', 'sql'] },
      { id: 2, title: 'An anonymous draft', author: null, comments: [], tags: [] },
    ])
  })

  test('changes', async () => {
    const [sql, logged] = (await example('changes', lab.url)).split('\n')
    expect(sql).toBe(lab.db.rebind('UPDATE account SET api_token = ?, address_city = ? WHERE id = ?'))
    expect(JSON.parse(logged)).toEqual({
      id: 1,
      displayName: 'Ada',
      apiToken: '***',
      address: { city: 'Paris', doorCode: '***' },
    })
  })

  test('the CSV import and export agree, and a refused row imports nothing', async () => {
    const more = range(9000)
      .map((n) => `${n + 4},Thing ${n},1,,true,2024-01-01\n`)
      .join('')
    const { stderr } = await failure(
      example('csv/import', file(`${sample}${more}\n1,Twin,1,,no,2024-01-01\n`), lab.url),
    )
    expect(stderr).toMatch(/(?:line|to) 9007: .*(?:unique|duplicate)/i)
    expect(await example('csv/import', file(sample + more), lab.url)).toBe('Imported 9004 rows.\n')
    expect(await example('csv/export', lab.url)).toBe(exported + more)
  })

  if (engine === 'sqlite') {
    test('tracing', async () => {
      const spans = (await example('tracing'))
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line))
      expect(spans).toMatchObject([{ name: 'SELECT', failed: false, 'db.response.returned_rows': 2 }, { failed: true }])
    })

    test('the CSV import takes what a spreadsheet saves', async () => {
      const semicolons = sample.replace(/,(?! large)/g, ';').replace(/^.*/, (header) => header.toUpperCase())
      const content = `\ufeff${semicolons.replace('\n', '\n;;;;;\n\n').replaceAll('\n', '\r\n')}`
      for (const encoding of ['utf8', 'utf16le']) {
        const url = join(folder, `${encoding}.db`)
        await example('csv/import', file(Buffer.from(content, encoding)), url)
        expect(await example('csv/export', url)).toBe(exported)
      }
    })

    test('the CSV import takes decimal commas, year-first dates, a code page and a spare column', async () => {
      const lines = [
        'id;name;price_cents;weight_kg;in_stock;added_on;note',
        '1;Caf\xe9 \x80;1.200;1,250;yes;2024/03/10;x',
      ]
      const path = file(Buffer.from(lines.join('\r\n'), 'latin1'))
      const load = (...options) => run(...command('csv/import', path, lab.url, ...options))
      expect((await failure(load())).stderr).toMatch(/line 2: .*--encoding windows-1252/)
      expect((await failure(load('--encoding', 'windows-1252'))).stderr).toMatch(
        /line 2: 1.200 is ambiguous.*--decimal/,
      )
      expect((await load('--encoding', 'windows-1252', '--decimal', 'comma')).stderr).toContain('"note" has no field')
      expect(await example('csv/export', lab.url)).toContain('\n1,Café €,1200,1.25,true,2024-03-10\n')
    })

    test('the CSV import passes over a title and comments, and reads named months and grouped digits', async () => {
      const above = '# Source: "Stock; March", page 1\nProduct list, 2024, final;;\n\n'
      const content = sample
        .replace('2024-03-10', '10 Mar 2024')
        .replace('2024-11-23', '"November 23, 2024"')
        .replace('2025-01-02', '2-Jan-2025')
        .replace('3490', '3 490')
        .replace('2450', `2'450`)
      await example('csv/import', file(above + content), lab.url)
      expect(await example('csv/export', lab.url)).toBe(exported)
    })

    test('exported text is no formula, and is imported as it was', async () => {
      const names = ['=1+1', '+a', '-a', '@a', `'=a`, `'a`, '\t=a']
      await example('csv/import', file(sample), lab.url)
      await lab.db.exec('DELETE FROM product')
      await lab.db.namedExec(
        `INSERT INTO product VALUES (:id, :name, 1, -2, 1, '2024-01-01')`,
        names.map((name, at) => ({ id: at + 1, name })),
      )
      const csv = await example('csv/export', lab.url)
      const cells = csv
        .trim()
        .split('\n')
        .slice(1)
        .map((line) => line.split(',').slice(1, 4).join())
      expect(cells).toEqual(names.map((name) => `${name === `'a` ? '' : `'`}${name},1,-2`))
      await lab.db.exec('DELETE FROM product')
      await example('csv/import', file(csv), lab.url)
      expect((await lab.db.select('SELECT name FROM product ORDER BY id')).map(({ name }) => name)).toEqual(names)
    })

    test.each([
      [sample.replace('890', 'cheap'), /line 3: .*priceCents/],
      [sample.replace('2024-11-23', '01/02/2024'), /line 3: .*addedOn/],
      [sample.replace('"Mug, large"', 'Mug, large'), /line 3: 7 cells/],
      [Buffer.from(sample, 'latin1'), /line 4: .*UTF-8/],
    ])('the CSV import names the line and the cause (%#)', async (content, message) => {
      expect((await failure(example('csv/import', file(content), lab.url))).stderr).toMatch(message)
      expect(await lab.count('product')).toBe(0)
    })
  }

  if (engine === 'pg') {
    test('the service searches, patches and upserts, and shares a transaction with old code', async ({
      onTestFinished,
    }) => {
      const child = spawn(...command('service/main', lab.url, '0'), { stdio: ['ignore', 'pipe', 'inherit'] })
      onTestFinished(() => child.kill('SIGKILL'))
      const base = String(await once(child.stdout, 'data')).trim()
      const ask = async (path, body?, method = 'POST') => {
        const response = await fetch(base + path, body && { method, body: JSON.stringify(body) })
        return [response.status, await response.json()]
      }
      const [mug, kettle] = [
        { sku: 'mug', name: 'Mug', priceCents: 890 },
        { sku: 'kettle', name: 'Kettle', priceCents: 3490, note: null },
      ]
      await ask('/products', [mug, kettle], 'PUT')
      expect(await ask('/products?name=MU&maxPrice=900')).toEqual([200, [{ ...mug, note: 'New in stock' }]])
      expect(await ask('/products/mug', { sku: 'cup', note: 'Blue' }, 'PATCH')).toEqual([200, { ...mug, note: 'Blue' }])
      await ask('/products', [{ ...mug, priceCents: 9000 }], 'PUT')
      expect(await ask('/products?sort=-priceCents')).toEqual([
        200,
        [{ ...mug, priceCents: 9000, note: 'Blue' }, kettle],
      ])
      for (const query of ['sort=1;DROP', 'maxPrice=cheap']) expect((await ask(`/products?${query}`))[0]).toBe(400)
      for (const patch of [{ priceCents: -1 }, { sku: 'cup' }, []])
        expect((await ask('/products/mug', patch, 'PATCH'))[0]).toBe(400)
      expect((await ask('/products/cup', { note: 'x' }, 'PATCH'))[0]).toBe(404)

      const lines = [{ sku: 'mug', units: 3 }]
      expect(await ask('/orders', lines)).toMatchObject([201, { id: 1, lines }])
      expect(await ask('/orders', [...lines, { sku: 'kettle', units: 3 }])).toEqual([409, { error: 'Out of stock.' }])
      expect((await ask('/orders', [{ sku: 'mug', units: -1 }]))[0]).toBe(400)
      expect((await ask('/orders/2'))[0]).toBe(404)
      expect(await ask('/stock')).toEqual([
        200,
        [
          { sku: 'kettle', units: 2 },
          { sku: 'mug', units: 7 },
        ],
      ])
    })
  }
})
