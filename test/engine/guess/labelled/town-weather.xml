<?label record="/reply/weather/outlook"?>
<reply version="1">
 <weather module="3" tab="1" row="0">
  <information><city data="Jetty timber"/><postcode data="BI-38150"/><date data="2025-01-01"/><units data="umber"/></information>
  <now><sky data="ember"/><warmth data="168"/><humidity data="Slate ridge"/><wind data="Kelp vale"/></now>
  <outlook><weekday data="elder"/><low data="242"/><high data="362"/><icon data="https://example.org/iris/1534"/><sky data="hazel"/></outlook>
  <outlook><weekday data="ember"/><low data="287"/><high data="307"/><icon data="https://example.org/copper/1535"/><sky data="hazel"/></outlook>
  <outlook><weekday data="gorse"/><low data="169"/><high data="389"/><icon data="https://example.org/umber/1536"/><sky data="grove"/></outlook>
  <outlook><weekday data="grove"/><low data="240"/><high data="272"/><icon data="https://example.org/willow/1537"/><sky data="hazel"/></outlook>
 </weather>
</reply>
