import { mariadb } from '../support/engines.ts'
import { afterFailover } from './failover.ts'
import { withLeftStreams } from './left-streams.ts'
import { underFaults } from './matrix.ts'
import { ownServer } from './own-server.ts'
import { inSilence } from './silence.ts'

const server = await ownServer('mariadb')
if (server !== undefined) {
  underFaults(mariadb, server, 'pool', { restarts: true })
  underFaults(mariadb, server, 'single')
  inSilence(mariadb, server)
  withLeftStreams(mariadb, server)
  afterFailover(mariadb, server)
}
