import { onCluster } from './replicated.ts'

await onCluster('mysql', 1)
