<?label record="/posts/row"?>
<posts>
 <row Id="KI-6029" TypeId="4" CreationDate="2024-06-03" Score="8" Body="Birch upland north juniper sorrel grove umber upland wharf larch ember sorrel umber." OwnerId="4" Title="Reed reed"/>
 <row Id="KI-6042" TypeId="4" CreationDate="2024-06-05" Score="3" Body="Quince north upland north kelp yarrow quince amber slate kiln ledge poplar nettle slate juniper sorrel." OwnerId="3" Title="Upland kelp pond"/>
 <row Id="KI-6055" TypeId="3" CreationDate="2024-06-07" Score="3" Body="Olive copper sorrel gorse elder inlet birch vetch vetch dune iris amber elder juniper." OwnerId="3" Title="Pond ledge"/>
 <row Id="KI-6068" TypeId="1" CreationDate="2024-06-09" Score="8" Body="Orchard brook jetty elder poplar flint elder upland alder birch reed ledge." OwnerId="2"/>
 <row Id="KI-6081" TypeId="4" CreationDate="2024-06-11" Score="1" Body="Juniper damson upland copper umber vetch quarry upland flint sorrel grove heath vetch hazel." OwnerId="4" Title="Ember heath"/>
 <row Id="KI-6094" TypeId="2" CreationDate="2024-06-13" Score="7" Body="Gorse vetch alder copper vale kiln copper north damson inlet brook orchard larch brook." OwnerId="1" Title="Upland elder ledge"/>
 <row Id="KI-6107" TypeId="4" CreationDate="2024-06-15" Score="5" Body="Vetch umber birch damson sorrel slate flint grove iris amber umber." OwnerId="3"/>
 <row Id="KI-6120" TypeId="4" CreationDate="2024-06-17" Score="4" Body="Cedar thyme pond wharf upland umber upland umber birch yarrow." OwnerId="2"/>
</posts>
