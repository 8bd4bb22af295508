import { testRealServer } from './real-server'

testRealServer('postgres', 'PostgreSQL')
