import { postgres } from '../support/engines.ts'
import { withLeftStreams } from './left-streams.ts'
import { underFaults } from './matrix.ts'
import { ownServer } from './own-server.ts'
import { inSilence } from './silence.ts'

const server = await ownServer('pg15')
if (server !== undefined) {
  underFaults(postgres, server, 'pool', { restarts: true })
  underFaults(postgres, server, 'single')
  inSilence(postgres, server)
  withLeftStreams(postgres, server)
}
