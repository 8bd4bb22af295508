import './styles/theme.css'
import './styles/base.css'
import './controls/controls.css'
import './controls/overlays.css'
import { createRoot } from 'react-dom/client'
import { App } from './app/App'
import { connect } from './app/connect'

const root = document.getElementById('root')
if (root) createRoot(root).render(<App />)
void connect()
