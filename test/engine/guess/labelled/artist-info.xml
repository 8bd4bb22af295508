<?label record="/reply/artist"?>
<reply status="quarry">
 <artist>
  <name>Thyme olive</name><guid>0cde167b-b8c5-3c62-f53a-b87e63003d47</guid>
  <url>https://example.org/vale/5548</url><picture size="heath">https://example.org/meadow/8569</picture>
  <picture size="inlet">https://example.org/hazel/8570</picture>
  <picture size="iris">https://example.org/ridge/8571</picture>
  <picture size="jetty">https://example.org/amber/8572</picture>
  <picture size="juniper">https://example.org/timber/8573</picture>
  <stats><listeners>185</listeners><plays>85</plays></stats>
  <similar>
   <match>
    <name>Ridge amber</name><url>https://example.org/timber/5426</url>
    <picture size="grove">https://example.org/sorrel/4123</picture>
    <picture size="hazel">https://example.org/willow/4124</picture>
    <picture size="heath">https://example.org/kelp/4125</picture>
    <picture size="inlet">https://example.org/umber/4126</picture>
    <picture size="iris">https://example.org/orchard/4127</picture>
   </match>
   <match>
    <name>Wharf willow</name><url>https://example.org/kelp/5427</url>
    <picture size="grove">https://example.org/kelp/4128</picture>
    <picture size="hazel">https://example.org/quarry/4129</picture>
    <picture size="heath">https://example.org/ledge/4130</picture>
    <picture size="inlet">https://example.org/quarry/4131</picture>
    <picture size="iris">https://example.org/inlet/4132</picture>
   </match>
   <match>
    <name>Alder heath</name><url>https://example.org/poplar/5428</url>
    <picture size="grove">https://example.org/iris/4133</picture>
    <picture size="hazel">https://example.org/hazel/4134</picture>
    <picture size="heath">https://example.org/upland/4135</picture>
    <picture size="inlet">https://example.org/orchard/4136</picture>
    <picture size="iris">https://example.org/slate/4137</picture>
   </match>
   <match>
    <name>Pond alder</name><url>https://example.org/iris/5429</url>
    <picture size="grove">https://example.org/jetty/4138</picture>
    <picture size="hazel">https://example.org/ledge/4139</picture>
    <picture size="heath">https://example.org/pond/4140</picture>
    <picture size="inlet">https://example.org/meadow/4141</picture>
    <picture size="iris">https://example.org/vetch/4142</picture>
   </match>
   <match>
    <name>Iris yarrow</name><url>https://example.org/iris/5430</url>
    <picture size="grove">https://example.org/elder/4143</picture>
    <picture size="hazel">https://example.org/yarrow/4144</picture>
    <picture size="heath">https://example.org/gorse/4145</picture>
    <picture size="inlet">https://example.org/larch/4146</picture>
    <picture size="iris">https://example.org/olive/4147</picture>
   </match>
  </similar>
  <tags>
   <tag><name>Upland yarrow</name><url>https://example.org/cedar/2916</url></tag>
   <tag><name>Elder slate</name><url>https://example.org/maple/2917</url></tag>
   <tag><name>Quince vale</name><url>https://example.org/iris/2918</url></tag>
   <tag><name>Quince slate</name><url>https://example.org/hazel/2919</url></tag>
   <tag><name>Quince willow</name><url>https://example.org/iris/2920</url></tag>
  </tags>
  <bio><published>2025-09-01</published><summary>Wharf upland heath upland alder willow olive juniper hazel</summary></bio>
 </artist>
</reply>
