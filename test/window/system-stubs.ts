// Playwright cannot reach native dialogs or the desktop, so these stand in for them inside the main process.

export function stubSystem(app) {
  return app.evaluate(({ dialog, shell, Notification, BrowserWindow }) => {
    const answers = { save: [], open: [], question: [] }
    const calls = { save: [], open: [], question: [], showInFolder: [], openOutput: [], notification: [], progress: [] }
    globalThis.system = { answers, calls }
    const answer = (kind, options) => {
      calls[kind].push(options)
      return answers[kind].shift()
    }
    dialog.showSaveDialog = async (_window, options) => {
      const filePath = answer('save', options) ?? ''
      return { canceled: filePath === '', filePath }
    }
    dialog.showOpenDialog = async (_window, options) => {
      const filePaths = answer('open', options) ?? []
      return { canceled: filePaths.length === 0, filePaths }
    }
    dialog.showMessageBox = async (_window, options) => {
      const button = options.buttons.indexOf(answer('question', options))
      return { response: button < 0 ? options.cancelId : button }
    }
    shell.showItemInFolder = (path) => calls.showInFolder.push(path)
    shell.openPath = async (path) => {
      calls.openOutput.push(path)
      return ''
    }
    Notification.isSupported = () => true
    Notification.prototype.show = function () {
      calls.notification.push({ title: this.title, body: this.body })
    }
    BrowserWindow.prototype.setProgressBar = (fraction) => calls.progress.push(fraction)
  })
}

export function answerDialogs(app, kind, answer) {
  return app.evaluate((_, [kind, answer]) => void globalThis.system.answers[kind].push(answer), [kind, answer])
}

export function systemCalls(app, kind) {
  return app.evaluate((_, kind) => globalThis.system.calls[kind], kind)
}
