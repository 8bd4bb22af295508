import './styles/theme.css'
import './styles/base.css'
import './controls/controls.css'
import './controls/overlays.css'
import { createRoot } from 'react-dom/client'
import { App } from './app/App'
import { connect } from './app/connect'
import { rehearse } from './app/rehearse'

/** A file that the app was started with arrives before this, and makes the rehearsal needless. */
const REHEARSAL_DELAY_MS = 400

const root = document.getElementById('root')
if (root) createRoot(root).render(<App />)
void connect().then(() => setTimeout(() => requestIdleCallback(() => rehearse()), REHEARSAL_DELAY_MS))
