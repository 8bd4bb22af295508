<orders>
  <order no="00201"><customer>Down</customer><total>5.40</total><note>Call first</note></order>
  <order no="00202"><customer>Weald</customer><total>73.15</total></order>
</orders>
