import { onCluster } from './replicated.ts'

await onCluster('mariadb', 1)
