import { Button, Toast, useToast, type ToastOptions } from 'huetype'

export function Notify(options: ToastOptions) {
  const toast = useToast()
  return <Button onClick={() => toast.add(options)}>Show a toast</Button>
}

export const App = () => (
  <Toast.Provider>
    <Notify title="Project archived" color="$success" action={{ label: 'Undo', onClick() {} }} />
    <Notify title="Upload failed" color="$error" priority="high" timeout={0} />
  </Toast.Provider>
)
