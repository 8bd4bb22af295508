import { app } from 'electron'
import { productName } from '../../package.json'
import { launchPaths } from './opening/launch-paths'
import { tuneV8 } from './tune-v8'
import { declarePageScheme } from './window/page'
import { restrictApp } from './window/security'

// Run from source, Electron would go by its own name, and store the settings under that.
app.setName(productName)

const paths = launchPaths(process.argv, { cwd: process.cwd(), fromSource: Boolean(process.defaultApp) })

// The paths go along as data, because Chromium reorders the command line that it passes to the first instance.
if (app.requestSingleInstanceLock({ paths })) {
  declarePageScheme()
  restrictApp()
  tuneV8()
  // Loaded only now, since its modules settle where their files are stored, which follows from the name.
  void import('./run').then(({ run }) => run(paths))
} else app.quit()
