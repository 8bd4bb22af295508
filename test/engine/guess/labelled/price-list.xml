<?label record="/lista/articulo"?>
<lista>
 <fecha>2024-04-21</fecha><proveedor>Edda Damson</proveedor>
 <articulo codigo="BR-8487" nombre="Elder north" precio="461.78" existencias="30"/>
 <articulo codigo="BR-8500" nombre="Iris upland grove" precio="597.59" existencias="51"/>
 <articulo codigo="BR-8513" nombre="Gorse kiln" precio="847.50" existencias="47"/>
 <articulo codigo="BR-8526" nombre="Olive orchard" precio="349.75" existencias="29"/>
 <articulo codigo="BR-8539" nombre="Hazel thyme" precio="20.48" existencias="46"/>
 <articulo codigo="BR-8552" nombre="Kelp wharf upland" precio="655.79" existencias="60"/>
 <articulo codigo="BR-8565" nombre="Pond dune" precio="318.54" existencias="79"/>
 <articulo codigo="BR-8578" nombre="Brook vetch timber" precio="842.65" existencias="8"/>
</lista>
