<?label record="/project/dependencies/dependency" merged="/project"?>
<project>
 <version>brook</version><group>HA-5128</group><artifact>YA-10051</artifact><name>Birch elder</name>
 <description>Willow pond maple copper sorrel</description>
 <properties><factor>inlet</factor><cycle>copper</cycle><zone>meadow</zone><sector>timber</sector></properties>
 <dependencies>
  <dependency><group>HA-7528</group><artifact>YA-12451</artifact><version>brook</version></dependency>
  <dependency><group>HA-7541</group><artifact>YA-12464</artifact><version>brook</version></dependency>
  <dependency><group>HA-7554</group><artifact>YA-12477</artifact><version>brook</version></dependency>
  <dependency><group>HA-7567</group><artifact>YA-12490</artifact><version>brook</version></dependency>
  <dependency><group>HA-7580</group><artifact>YA-12503</artifact><version>brook</version></dependency>
  <dependency><group>HA-7593</group><artifact>YA-12516</artifact><version>brook</version></dependency>
  <dependency><group>HA-7606</group><artifact>YA-12529</artifact><version>brook</version><scope>copper</scope></dependency>
 </dependencies>
 <build>
  <plugins><plugin><artifact>YA-12151</artifact><version>brook</version></plugin><plugin><artifact>YA-12164</artifact><version>brook</version></plugin></plugins>
 </build>
</project>
