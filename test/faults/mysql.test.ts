import { mysql } from '../support/engines.ts'
import { afterFailover } from './failover.ts'
import { withLeftStreams } from './left-streams.ts'
import { underFaults } from './matrix.ts'
import { ownServer } from './own-server.ts'
import { inSilence } from './silence.ts'

const server = await ownServer('mysql')
if (server !== undefined) {
  underFaults(mysql, server, 'pool', { restarts: true })
  underFaults(mysql, server, 'single')
  inSilence(mysql, server)
  withLeftStreams(mysql, server)
  afterFailover(mysql, server)
}
