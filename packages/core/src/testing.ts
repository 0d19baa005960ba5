export { sandbox } from './sandbox/sandbox.ts'
