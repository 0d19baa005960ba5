import { postgres18 } from '../support/engines.ts'
import { underFaults } from './matrix.ts'
import { ownServer } from './own-server.ts'

const server = await ownServer('pg18')
if (server !== undefined) underFaults(postgres18, server, 'pool', { blackHole: false })
