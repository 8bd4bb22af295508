import { EventEmitter } from 'node:events'

/** The changes that the menu follows. It calls into the parts that make them, so they cannot call it. */
export const changes = new EventEmitter<{ 'recent-files': []; 'open-file': []; preferences: [] }>()
