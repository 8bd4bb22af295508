<?label record="/corpus/text/sentence/token" also="/corpus/text/sentence"?>
<corpus lang="ridge">
 <text id="ME-10594">
  <sentence id="ME-11494">
   <token lemma="gorse" pos="willow">upland</token>
   <token lemma="gorse" pos="upland">upland</token>
   <token lemma="gorse" pos="upland">upland</token>
   <token lemma="gorse" pos="upland">upland</token>
   <token lemma="gorse" pos="willow">upland</token>
   <token lemma="gorse" pos="upland">upland</token>
   <token lemma="gorse" pos="fennel">upland</token>
   <token lemma="gorse" pos="fennel">upland</token>
  </sentence>
  <sentence id="ME-11507">
   <token lemma="gorse" pos="upland">upland</token>
   <token lemma="gorse" pos="willow">upland</token>
   <token lemma="gorse" pos="willow">upland</token>
   <token lemma="gorse" pos="willow">upland</token>
   <token lemma="gorse" pos="upland">upland</token>
   <token lemma="gorse" pos="fennel">upland</token>
   <token lemma="gorse" pos="willow">upland</token>
   <token lemma="gorse" pos="fennel">upland</token>
   <token lemma="gorse" pos="upland">upland</token>
  </sentence>
 </text>
 <text id="ME-10607">
  <sentence id="ME-11520">
   <token lemma="gorse" pos="fennel">upland</token>
   <token lemma="gorse" pos="upland">upland</token>
   <token lemma="gorse" pos="willow">upland</token>
   <token lemma="gorse" pos="willow">upland</token>
   <token lemma="gorse" pos="fennel">upland</token>
   <token lemma="gorse" pos="upland">upland</token>
   <token lemma="gorse" pos="willow">upland</token>
  </sentence>
  <sentence id="ME-11533">
   <token lemma="gorse" pos="willow">upland</token>
   <token lemma="gorse" pos="fennel">upland</token>
   <token lemma="gorse" pos="upland">upland</token>
   <token lemma="gorse" pos="willow">upland</token>
   <token lemma="gorse" pos="upland">upland</token>
   <token lemma="gorse" pos="fennel">upland</token>
   <token lemma="gorse" pos="upland">upland</token>
   <token lemma="gorse" pos="upland">upland</token>
   <token lemma="gorse" pos="fennel">upland</token>
  </sentence>
  <sentence id="ME-11546">
   <token lemma="gorse" pos="willow">upland</token>
   <token lemma="gorse" pos="willow">upland</token>
   <token lemma="gorse" pos="upland">upland</token>
   <token lemma="gorse" pos="fennel">upland</token>
   <token lemma="gorse" pos="upland">upland</token>
   <token lemma="gorse" pos="fennel">upland</token>
   <token lemma="gorse" pos="upland">upland</token>
   <token lemma="gorse" pos="willow">upland</token>
   <token lemma="gorse" pos="willow">upland</token>
  </sentence>
 </text>
</corpus>
