/** Something that the machine lacks. Its message says what to do, so a stack trace would only be in the way. */
export class SetUpError extends Error {}

export async function explainSetUpErrors(task) {
  try {
    await task()
  } catch (error) {
    if (!(error instanceof SetUpError)) throw error
    console.error(`\n${error.message}\n`)
    process.exitCode = 1
  }
}
