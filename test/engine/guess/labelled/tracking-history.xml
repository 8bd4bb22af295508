<?label record="/tracking/events/occurrence"?>
<tracking>
 <pin>882329</pin><expected>2024-12-20</expected><service>Brook birch</service><shared>true</shared><owner>jetty</owner><cycle>true</cycle>
 <shape>nettle</shape><zone>5</zone><colour>flint</colour><grade>wharf</grade><series>LA-9906</series><reason>brook</reason>
 <events>
  <occurrence>
   <identifier>10</identifier><date>2024-12-12</date><time>pond</time><zone>reed</zone><description>Ember maple sorrel larch</description>
   <site>Heath ridge gorse</site><province>pond</province>
  </occurrence>
  <occurrence>
   <identifier>3</identifier><date>2024-12-14</date><time>pond</time><zone>reed</zone><description>Hazel larch willow</description>
   <site>Wharf kelp cedar</site><province>pond</province>
  </occurrence>
  <occurrence>
   <identifier>10</identifier><date>2024-12-16</date><time>reed</time><zone>damson</zone><description>Flint pond hazel meadow</description>
   <site>Timber alder</site><province>pond</province>
  </occurrence>
  <occurrence>
   <identifier>9</identifier><date>2024-12-18</date><time>pond</time><zone>copper</zone>
   <description>Jetty larch ember fennel orchard quarry</description><site>Ridge ridge alder</site><province>pond</province>
  </occurrence>
  <occurrence>
   <identifier>4</identifier><date>2024-12-20</date><time>pond</time><zone>damson</zone><description>Poplar elder umber larch dune</description>
   <site>Hazel meadow upland</site><province>pond</province>
  </occurrence>
  <occurrence>
   <identifier>2</identifier><date>2024-12-22</date><time>pond</time><zone>willow</zone>
   <description>Hazel willow upland maple timber juniper</description><site>Quarry willow</site><province>pond</province>
  </occurrence>
 </events>
</tracking>
