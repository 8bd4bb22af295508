<?label record="/batches/batch/check"?>
<batches>
 <batch name="Vale alder" host="iris" at="2024-10-02T09:22:00" took="771.00" bad="4" checks="2"><check name="Flint juniper north" of="pond" took="861.77"/><check name="Flint maple" of="vetch" took="227.83"/></batch>
 <batch name="Copper elder" host="iris" at="2024-10-04T15:52:00" took="848.89" bad="2" checks="4">
  <check name="Nettle gorse" of="gorse" took="663.75"/>
  <check name="Kiln alder vale" of="gorse" took="302.29"/>
  <check name="Umber grove ridge" of="gorse" took="738.81"/>
  <check name="Jetty fennel orchard" of="vetch" took="419.35"/>
 </batch>
 <batch name="Meadow meadow grove" host="iris" at="2024-10-06T16:37:00" took="90.73" bad="4" checks="4">
  <check name="Damson kiln" of="gorse" took="430.79"/>
  <check name="Amber grove" of="gorse" took="400.32"/>
  <check name="Thyme north" of="vetch" took="744.96"/>
  <check name="Grove grove vale" of="gorse" took="921.90"/>
 </batch>
</batches>
