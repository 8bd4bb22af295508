import { openDialog } from '../app/dialog-store'
import { Banner } from '../controls/Banner'
import { Button } from '../controls/Button'
import { useSession } from '../session/session-store'
import { pressingNotices } from './pressing-notices'

export function NoticeBanners() {
  const notices = useSession((session) => session.view?.notices)
  const ofFile = useSession((session) => session.file?.notices)
  return pressingNotices([...(ofFile ?? []), ...(notices ?? [])]).map((line, at) => (
    <Banner key={at} tone="warning" actions={<Button onPress={() => openDialog('notices')}>All notices</Button>}>
      {line}
    </Banner>
  ))
}
