import { testRealServer } from './real-server'

testRealServer('mysql', 'MariaDB')
