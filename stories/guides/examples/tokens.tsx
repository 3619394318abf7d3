import { styled } from 'huetype'

const Note = styled('p', {
  margin: 0,
  padding: '$4 $5',
  border: '1px solid $primary/40',
  borderRadius: '$lg',
  background: '$surface',
  boxShadow: '$sm',
  '&:hover': { borderColor: '$primary' },
})

export const Tokens = () => <Note>Each token is read from the scale of its property.</Note>
