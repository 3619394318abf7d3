import { FileInput } from 'huetype'

const fileOf = (name: string, size: number) => new File([new Uint8Array(size)], name)

export const Attachments = () => (
  <FileInput
    multiple
    variant="soft"
    defaultValue={[fileOf('Invoice 4096.pdf', 48_200), fileOf('Customs form.pdf', 1_240_000)]}
    accept=".pdf"
    description="PDF"
  />
)
